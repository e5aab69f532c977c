!> The line per iteration of IPRN 1, and what IPRN 2 and 3 add to it.
module traces
   use arithmetic, only: sp, rounded
   use evaluation, only: data_set_t, trial_t
   use events, only: event_t
   use magnitudes, only: magnitudes_of
   use outputs, only: outputs_t
   use printed_origins, only: printed_origin_t, printed_origin
   use quality, only: quality_t, quality_of, letter
   use regression, only: moments_t, fit_t, working_t
   use regression_listing, only: list_regression
   use search, only: observer_t
   use settings, only: critical_f
   use station_tables, only: print_station_table
   use summaries, only: open_solution
   use text_lines, only: line_t
   implicit none(type, external)
   private
   public :: tracer_t

   !> Prints the search for one solution.
   type, extends(observer_t) :: tracer_t
      type(outputs_t), pointer :: out => null()
      type(data_set_t), pointer :: set => null()
      type(event_t), pointer :: event => null()
      logical :: started = .false.
   contains
      procedure :: see_step, see_working, print_line
   end type tracer_t

contains

   subroutine see_step(observer, trial, fit)
      class(tracer_t), intent(inout) :: observer
      type(trial_t), intent(inout) :: trial
      type(fit_t), intent(in) :: fit

      type(printed_origin_t) :: origin
      logical :: overflowed

      origin = printed_origin(observer%set%network, observer%event, trial%at)
      call trial%find_azimuths(observer%set%network)
      if (.not. observer%started) call open_solution(observer%out, observer%set, origin)
      call observer%print_line(trial, origin, fit)
      if (observer%set%setup%print_level < 2) return
      call print_station_table(observer%out, observer%set, observer%event, trial, origin, &
         magnitudes_of(observer%set, observer%event, trial), overflowed)
   end subroutine see_step

   subroutine see_working(observer, trial, moments, fit, working)
      class(tracer_t), intent(inout) :: observer
      type(trial_t), intent(in) :: trial
      type(moments_t), intent(in) :: moments
      type(fit_t), intent(in) :: fit
      type(working_t), intent(in) :: working

      call list_regression(observer%out%print, trial, moments, observer%set%setup%test(critical_f), fit%held_depth, working)
   end subroutine see_working

   subroutine print_line(tracer, trial, origin, fit)
      class(tracer_t), intent(inout) :: tracer
      type(trial_t), intent(in) :: trial
      type(printed_origin_t), intent(in) :: origin
      type(fit_t), intent(in) :: fit

      integer, parameter :: north_east_down(3) = [2, 1, 3]
      real(sp) :: columns(12)
      type(quality_t) :: grade
      type(line_t) :: line
      integer :: i

      if (.not. tracer%started .or. tracer%set%setup%print_level >= 2) call print_heading(tracer)
      tracer%started = .true.
      grade = quality_of(trial, fit%error_km)
      call line%whole(1, 3, trial%iteration)
      call line%fixed(4, 9, 2, origin%seconds)
      call line%whole(10, 12, origin%latitude%degrees)
      call line%text(13, '-')
      call line%fixed(14, 18, 2, origin%latitude%minutes)
      call line%whole(19, 22, origin%longitude%degrees)
      call line%text(23, '-')
      call line%fixed(24, 29, 2, origin%longitude%minutes)
      call line%fixed(30, 35, 2, trial%at%depth_km)
      if (fit%held_depth) call line%text(36, '*')
      call line%whole(37, 39, rounded(grade%nearest_km))
      call line%fixed(40, 44, 2, sqrt(trial%misfit_s2))
      call line%fixed(45, 50, 2, trial%bias_s)
      call line%text(52, letter(grade%fit)//' '//letter(grade%coverage))
      call line%whole(53, 53, fit%mode)
      call line%fixed(55, 60, 2, fit%critical_f)
      columns = [fit%coefficient_km(north_east_down), fit%f_value(north_east_down), fit%error_km(north_east_down), &
         fit%step_km(north_east_down)]
      do i = 1, size(columns)
         call line%fixed(55 + 6*i, 60 + 6*i, 2, columns(i))
      end do
      call tracer%out%print%put_line(line)
   end subroutine print_line

   subroutine print_heading(tracer)
      type(tracer_t), intent(inout) :: tracer

      associate (file => tracer%out%print, letters => tracer%set%network%stations(1)%hemisphere)
         call file%skip(1)
         call file%put(repeat(' ', 61)//'ADJUSTMENTS (KM)  PARTIAL F-VALUES  STANDARD ERRORS  ADJUSTMENTS TAKEN')
         call file%put('  I  ORIG  LAT '//letters(1)//'    LONG '//letters(2)//'   DEPTH  DM  RMS AVRPS SKD   CF '// &
            repeat('  DLAT  DLON    DZ', 4))
      end associate
   end subroutine print_heading

end module traces
