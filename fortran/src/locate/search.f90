!> Geiger's method: from a starting point, step by regression until the steps become small.
module search
   use arithmetic, only: sp, truncated
   use evaluation, only: data_set_t, hypocentre_t, trial_t
   use events, only: event_t
   use geometry, only: minute_lengths_t, minute_lengths
   use regression, only: moments_t, fit_t, working_t, moments_of, fit_step, fit_errors, down
   use settings, only: settings_t, instruction_t, hold_depth_beyond_km, critical_f, least_step_km, &
      depth_step_limit_km, f_relaxation, horizontal_step_limit_km, air_factor, ceiling_km
   use weighting, only: least_readings
   implicit none(type, external)
   private
   public :: observer_t, solution_t, locate

   !> Ends a search whose TEST(11) is no practical limit.
   integer, parameter, public :: iteration_cap = 9999

   type :: solution_t
      logical :: found = .false.
      logical :: capped = .false.  !! stopped by `iteration_cap`
      real(sp) :: last_move_km = 0  !! ADJ
      real(sp) :: mean_residual_s = 0, mean_absolute_s = 0, rms_s = 0
      type(fit_t) :: errors
   end type solution_t

   !> Is told of each step, which keeps printing out of the search.
   type, abstract :: observer_t
      logical :: wants_working = .false.
   contains
      procedure(step_seen), deferred :: see_step
      procedure(working_seen), deferred :: see_working
   end type observer_t

   abstract interface
      subroutine step_seen(observer, trial, fit)
         import :: observer_t, trial_t, fit_t
         implicit none(type, external)
         class(observer_t), intent(inout) :: observer
         type(trial_t), intent(inout) :: trial  !! its azimuths may be filled in
         type(fit_t), intent(in) :: fit
      end subroutine step_seen

      subroutine working_seen(observer, trial, moments, fit, working)
         import :: observer_t, trial_t, moments_t, fit_t, working_t
         implicit none(type, external)
         class(observer_t), intent(inout) :: observer
         type(trial_t), intent(in) :: trial
         type(moments_t), intent(in) :: moments
         type(fit_t), intent(in) :: fit
         type(working_t), intent(in) :: working
      end subroutine working_seen
   end interface

   !> What one iteration hands to the next.
   type :: course_t
      type(fit_t) :: fit
      logical :: barred(3) = .false.
      real(sp) :: misfit_s2 = 0, last_move_km = 0
   end type course_t

contains

   !> Leaves the prepared `trial` at the solution.
   subroutine locate(set, event, instruction, trial, solution, observer)
      type(data_set_t), intent(in) :: set
      type(event_t), intent(in) :: event
      type(instruction_t), intent(in) :: instruction
      type(trial_t), intent(inout) :: trial
      type(solution_t), intent(out) :: solution
      class(observer_t), intent(inout), optional :: observer

      type(course_t) :: course

      if (instruction%fixes_solution()) then
         trial%at = hypocentre_t(instruction%latitude_min, instruction%longitude_min, instruction%depth_km, &
            instruction%origin_s)
         trial%iteration = set%setup%last_iteration()
         call trial%weigh(set)
      else
         trial%at = starting_point(set, event, instruction, trial)
         call iterate(set, instruction, trial, course, observer)
         if (.not. trial%is_usable()) return
         solution%capped = trial%iteration == iteration_cap .and. set%setup%last_iteration() > iteration_cap
         call trial%shift_origin(course%fit%mean(4))
      end if
      if (trial%used >= least_readings) call conclude(set%setup, course, trial, solution, observer)
   end subroutine locate

   !> Beside the first station reached, a little before its arrival. With no P to go by, the first S serves.
   pure function starting_point(set, event, instruction, trial) result(at)
      type(data_set_t), intent(in) :: set
      type(event_t), intent(in) :: event
      type(instruction_t), intent(in) :: instruction
      type(trial_t), intent(in) :: trial
      type(hypocentre_t) :: at

      real(sp) :: first_s
      integer :: first

      associate (cards => event%cards(:event%card_count), readings => trial%readings)
         first = minloc(cards%p_time_s(), dim=1, mask=cards%is_interval .or. cards%p_weight > 0)
         if (first > 0) then
            first_s = cards(first)%p_time_s()
         else
            first = max(1, minloc(readings%observed_s, dim=1, mask=readings%prior_weight > 0))
            first_s = readings%observed_s(first)
            first = readings%card(first)
         end if
         associate (station => set%network%stations(cards(first)%station))
            at = hypocentre_t(station%latitude_min + 0.1, station%longitude_min + 0.1, instruction%depth_km, &
               first_s - instruction%depth_km/5 - 1)
         end associate
      end associate
      if (instruction%has_epicentre) then
         at%latitude_min = instruction%latitude_min
         at%longitude_min = instruction%longitude_min
      end if
   end function starting_point

   subroutine iterate(set, instruction, trial, course, observer)
      type(data_set_t), intent(in) :: set
      type(instruction_t), intent(in) :: instruction
      type(trial_t), intent(inout) :: trial
      type(course_t), intent(inout) :: course
      class(observer_t), intent(inout), optional :: observer

      integer :: n

      do n = 1, iteration_cap
         trial%iteration = n
         call evaluate(set, trial)
         if (n > 1 .and. trial%is_usable() .and. trial%misfit_s2 > course%misfit_s2) then
            trial%iteration = n - 1
            call retreat(set, trial, course, observer)
            trial%iteration = n
         end if
         if (.not. trial%is_usable()) return
         call propose_step(set%setup, instruction, trial, course, observer)
         call limit_step(set%setup, instruction, trial%at%depth_km, course)
         if (present(observer)) call observer%see_step(trial, course%fit)
         ! The last step is proposed but not taken.
         if (sum(course%fit%step_km**2) < set%setup%test(least_step_km)**2) return
         if (n == set%setup%last_iteration() .or. n == iteration_cap) return
         course%misfit_s2 = trial%misfit_s2
         call move(trial%at, course)
         ! With a limit below 1, as from a TEST(11) without its point, the classic program takes one step unchecked.
         if (n > set%setup%last_iteration()) then
            trial%iteration = n + 1
            return
         end if
      end do
   end subroutine iterate

   pure subroutine evaluate(set, trial)
      type(data_set_t), intent(in) :: set
      type(trial_t), intent(inout) :: trial

      call trial%weigh(set)
      if (trial%used >= least_readings) call trial%measure()
   end subroutine evaluate

   !> Goes back by fifths of a step that made the fit worse, and bars its largest component from the next.
   subroutine retreat(set, trial, course, observer)
      type(data_set_t), intent(in) :: set
      type(trial_t), intent(inout) :: trial
      type(course_t), intent(inout) :: course
      class(observer_t), intent(inout), optional :: observer

      integer :: fifth

      associate (y => course%fit%step_km, mean => course%fit%mean)
         course%barred(max(1, maxloc(abs(y), dim=1))) = .true.
         y = -y/5
         course%fit%step_s = -y(1)*mean(1) - y(2)*mean(2) - y(3)*mean(3)
         if (sum(y**2) < 4*set%setup%test(least_step_km)**2/25) return
      end associate
      course%fit%coefficient_km = 0
      course%fit%f_value = -1
      course%fit%error_km = 0
      do fifth = 1, 4
         if (present(observer)) call observer%see_step(trial, course%fit)
         call move(trial%at, course)
         call evaluate(set, trial)
         if (.not. (trial%is_usable() .and. trial%misfit_s2 > course%misfit_s2)) return
      end do
   end subroutine retreat

   subroutine propose_step(setup, instruction, trial, course, observer)
      type(settings_t), intent(in) :: setup
      type(instruction_t), intent(in) :: instruction
      type(trial_t), intent(in) :: trial
      type(course_t), intent(inout) :: course
      class(observer_t), intent(inout), optional :: observer

      type(moments_t) :: moments
      type(working_t), allocatable :: working
      logical :: hold_depth

      if (wants_working(observer)) allocate (working)
      moments = moments_at(trial)
      ! Four readings cannot fix four unknowns and leave a degree of freedom, unless no origin time is sought.
      hold_depth = instruction%fixes_depth() .or. course%barred(down) &
         .or. (trial%used == least_readings .and. trial%timed_weight > 0)
      do
         call fit_step(moments, course%barred, hold_depth, setup%test(critical_f), setup%test(f_relaxation), &
            course%fit, working)
         if (allocated(working)) call observer%see_working(trial, moments, course%fit, working)
         if (hold_depth) exit
         hold_depth = sum(course%fit%step_km(1:2)**2) >= setup%test(hold_depth_beyond_km)**2
         if (.not. hold_depth) exit
      end do
      course%barred = .false.
   end subroutine propose_step

   pure subroutine limit_step(setup, instruction, depth_km, course)
      type(settings_t), intent(in) :: setup
      type(instruction_t), intent(in) :: instruction
      real(sp), intent(in) :: depth_km
      type(course_t), intent(inout) :: course

      real(sp) :: proposed_km(3), cut_km(3)

      associate (y => course%fit%step_km, mean => course%fit%mean)
         proposed_km = y
         y(3) = y(3)/parts(abs(y(3)), setup%test(depth_step_limit_km))
         if (depth_km + y(3) <= setup%test(ceiling_km) .and. .not. instruction%fixes_depth()) then
            y(3) = -depth_km*setup%test(air_factor) + 0.000001
            course%barred(down) = .true.
         end if
         y(1:2) = y(1:2)/parts(max(abs(y(1)), abs(y(2))), setup%test(horizontal_step_limit_km))
         cut_km = y - proposed_km
         course%fit%step_s = course%fit%step_s - cut_km(3)*mean(3) - cut_km(1)*mean(1) - cut_km(2)*mean(2)
      end associate
   end subroutine limit_step

   !> Into how many equal parts a length must be cut for each to be within a limit.
   pure real(sp) function parts(length_km, limit_km)
      real(sp), intent(in) :: length_km, limit_km

      parts = 1
      if (length_km > limit_km) parts = real(truncated(length_km/limit_km) + 1, sp)
   end function parts

   pure subroutine move(at, course)
      type(hypocentre_t), intent(inout) :: at
      type(course_t), intent(inout) :: course

      type(minute_lengths_t) :: minute

      minute = minute_lengths(at%latitude_min)
      associate (y => course%fit%step_km)
         at = hypocentre_t(at%latitude_min + y(2)/minute%north_km, at%longitude_min + y(1)/minute%east_km, &
            at%depth_km + y(3), at%origin_s + course%fit%step_s)
         course%last_move_km = sqrt(sum(y**2))
      end associate
   end subroutine move

   subroutine conclude(setup, course, trial, solution, observer)
      type(settings_t), intent(in) :: setup
      type(course_t), intent(in) :: course
      type(trial_t), intent(inout) :: trial
      type(solution_t), intent(inout) :: solution
      class(observer_t), intent(inout), optional :: observer

      type(moments_t) :: moments
      type(working_t), allocatable :: working

      trial%misfit_s2 = trial%mean_square(0.0)
      if (.not. trial%is_usable()) return
      solution%found = .true.
      solution%last_move_km = course%last_move_km
      solution%mean_residual_s = sum(trial%residual_s*trial%weight)/real(trial%used, sp)
      solution%mean_absolute_s = sum(abs(trial%residual_s*trial%weight))/real(trial%used, sp)
      solution%rms_s = sqrt(trial%misfit_s2)
      call trial%find_bias()
      if (wants_working(observer)) allocate (working)
      moments = moments_at(trial)
      call fit_errors(moments, course%barred, setup%test(critical_f), solution%errors, working)
      if (allocated(working)) call observer%see_working(trial, moments, solution%errors, working)
   end subroutine conclude

   pure type(moments_t) function moments_at(trial)
      type(trial_t), intent(in) :: trial

      moments_at = moments_of(trial%slope_s_km, trial%residual_s, trial%weight, trial%readings%timed, &
         trial%timed_weight, trial%used)
   end function moments_at

   pure logical function wants_working(observer)
      class(observer_t), intent(in), optional :: observer

      wants_working = .false.
      if (present(observer)) wants_working = observer%wants_working
   end function wants_working

end module search
