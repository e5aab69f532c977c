!> Stepwise multiple regression (Efroymson; Draper and Smith, 1966) of the residuals on their derivatives.
!> Variables 1 to 3 are east, north and down; variable 4 is the residual.
module regression
   use arithmetic, only: sp
   implicit none(type, external)
   private
   public :: moments_t, fit_t, working_t, entry_t, moments_of, fit_step, fit_errors

   integer, parameter, public :: down = 3
   integer, parameter :: strict_mode = 0, relaxed_mode = 1, error_mode = 2, stalled_mode = 3, forced_mode = 4
   real(sp), parameter :: tiny_sum = 0.000001, largest_f = 999.99

   type :: moments_t
      integer :: used = 0
      real(sp) :: mean(4) = 0, spread(4) = 0
      real(sp) :: products(4, 4) = 0  !! about the means; upper triangle
      real(sp) :: correlation(4, 4) = 0
   end type moments_t

   type :: fit_t
      real(sp) :: coefficient_km(3) = 0, error_km(3) = 0, f_value(3) = -1
      real(sp) :: mean(4) = 0
      real(sp) :: step_km(3) = 0, step_s = 0
      integer :: mode = strict_mode
      real(sp) :: critical_f = 0
      logical :: held_depth = .false.
   end type fit_t

   type :: tableau_t
      real(sp) :: cell(8, 7) = 0  !! (column, row); the eighth column only pads rows to the vector width
      logical :: admitted(3) = .false.
      real(sp) :: partial_f(3) = 0
      integer :: freedom = 0
   end type tableau_t

   !> One item of the IPRN 3 listing: the start of a round, or the state after a variable entered or left.
   type :: entry_t
      integer :: round = 0, mode = 0
      integer :: variable = 0  !! 0 for the start of a round
      logical :: admitted(3) = .false.
      real(sp) :: cell(7, 7) = 0  !! (column, row)
      real(sp) :: scatter_s = 0, coefficient_km(3) = 0, error_km(3) = 0, partial_f(3) = 0
   end type entry_t

   type :: working_t
      type(entry_t), allocatable :: entries(:)
   end type working_t

contains

   pure function moments_of(slope_s_km, residual_s, weight, timed, timed_weight, used) result(moments)
      real(sp), intent(in), contiguous :: slope_s_km(:, :), residual_s(:), weight(:)
      logical, intent(in), contiguous :: timed(:)
      real(sp), intent(in) :: timed_weight
      integer, intent(in) :: used
      type(moments_t) :: moments

      real(sp) :: x(4), weighted(4), total(4), products(4, 4)
      integer :: k, i, j

      total = 0
      products = 0
      do k = 1, size(weight)
         x = [slope_s_km(1, k), slope_s_km(2, k), slope_s_km(3, k), residual_s(k)]
         weighted = x*weight(k)
         if (timed(k)) total = total + weighted
         do j = 1, 4
            products(:, j) = products(:, j) + weighted*x(j)
         end do
      end do
      moments%used = used
      if (timed_weight > 0) then
         moments%mean = total/timed_weight
         do j = 1, 4
            products(:, j) = products(:, j) - total*total(j)/timed_weight
         end do
      end if
      do j = 1, 4
         if (products(j, j) < tiny_sum) products(j, j) = tiny_sum
         moments%spread(j) = sqrt(products(j, j))
         moments%products(j, j) = products(j, j)
         moments%correlation(j, j) = 1
         do i = 1, j - 1
            moments%products(i, j) = products(i, j)
            moments%correlation(i, j) = products(i, j)/(moments%spread(i)*moments%spread(j))
            moments%correlation(j, i) = moments%correlation(i, j)
         end do
      end do
   end function moments_of

   !> The step that the significant variables call for. If none is significant, the test is relaxed.
   pure subroutine fit_step(moments, barred, hold_depth, critical_f, relaxation, fit, working)
      type(moments_t), intent(in) :: moments
      logical, intent(in) :: barred(3), hold_depth
      real(sp), intent(in) :: critical_f, relaxation
      type(fit_t), intent(out) :: fit
      type(working_t), intent(out), optional :: working

      type(tableau_t) :: tableau

      call start(moments, critical_f, tableau, fit, working)
      fit%held_depth = hold_depth
      call run_pass(moments, barred, strict_mode, tableau, fit, working)
      if (.not. any(tableau%admitted)) then
         fit%critical_f = critical_f/relaxation
         call run_pass(moments, barred, merge(relaxed_mode, forced_mode, relaxation > 1), tableau, fit, working)
         if (fit%mode == relaxed_mode .and. .not. any(tableau%admitted)) then
            call run_pass(moments, barred, stalled_mode, tableau, fit, working)
         end if
      end if
      call solve(moments, tableau, fit%coefficient_km, fit%error_km)
      if (fit%mode /= stalled_mode) then
         fit%step_km = fit%coefficient_km
         if (fit%mode == forced_mode) where (abs(fit%coefficient_km) <= relaxation*fit%error_km) fit%step_km = 0
         fit%step_s = fit%mean(4) - fit%step_km(1)*fit%mean(1) - fit%step_km(2)*fit%mean(2) - fit%step_km(3)*fit%mean(3)
      end if
      if (tableau%freedom < 1) fit%error_km = 0
   end subroutine fit_step

   !> Standard errors, with all three variables admitted whether significant or not.
   pure subroutine fit_errors(moments, barred, critical_f, fit, working)
      type(moments_t), intent(in) :: moments
      logical, intent(in) :: barred(3)
      real(sp), intent(in) :: critical_f
      type(fit_t), intent(out) :: fit
      type(working_t), intent(out), optional :: working

      type(tableau_t) :: tableau

      call start(moments, critical_f, tableau, fit, working)
      call run_pass(moments, barred, error_mode, tableau, fit, working)
      call solve(moments, tableau, fit%coefficient_km, fit%error_km)
      if (tableau%freedom < 1) fit%error_km = 0
   end subroutine fit_errors

   pure subroutine start(moments, critical_f, tableau, fit, working)
      type(moments_t), intent(in) :: moments
      real(sp), intent(in) :: critical_f
      type(tableau_t), intent(inout) :: tableau
      type(fit_t), intent(inout) :: fit
      type(working_t), intent(inout), optional :: working

      integer :: i

      tableau%cell(1:4, 1:4) = moments%correlation
      do i = 1, 3
         tableau%cell(i + 4, i) = 1
         tableau%cell(i, i + 4) = -1
      end do
      tableau%freedom = moments%used - 1
      fit%mean = moments%mean
      fit%critical_f = critical_f
      if (present(working)) allocate (working%entries(0))
   end subroutine start

   pure subroutine run_pass(moments, barred, mode, tableau, fit, working)
      type(moments_t), intent(in) :: moments
      logical, intent(in) :: barred(3)
      integer, intent(in) :: mode
      type(tableau_t), intent(inout) :: tableau
      type(fit_t), intent(inout) :: fit
      type(working_t), intent(inout), optional :: working

      logical :: tests_significance
      integer :: round, candidate, i

      fit%mode = mode
      tests_significance = mode == strict_mode .or. mode == relaxed_mode
      do round = 1, 3
         if (present(working)) working%entries = [working%entries, entry_t(round=round, mode=mode)]
         call choose(tableau, barred .or. [.false., .false., fit%held_depth], round, candidate, fit%f_value)
         if (tests_significance .and. fit%f_value(candidate) < fit%critical_f) return
         if (candidate == down .and. fit%held_depth) cycle
         call admit(tableau, candidate, fit%f_value)
         if (present(working)) call record(moments, tableau, candidate, working)
         if (mode == error_mode) cycle
         if (.not. tests_significance) return
         do i = 1, 3
            if (.not. (tableau%admitted(i) .and. tableau%partial_f(i) < fit%critical_f)) cycle
            call remove(tableau, i)
            if (present(working)) call record(moments, tableau, i, working)
         end do
      end do
   end subroutine run_pass

   !> The variable that explains most. If none explains anything, the round's number stands in, as it always has.
   pure subroutine choose(tableau, excluded, round, candidate, f_value)
      type(tableau_t), intent(in) :: tableau
      logical, intent(in) :: excluded(3)
      integer, intent(in) :: round
      integer, intent(out) :: candidate
      real(sp), intent(inout) :: f_value(3)

      real(sp) :: gain, best
      integer :: i

      best = 0
      candidate = round
      do i = 1, 3
         if (tableau%admitted(i) .or. excluded(i)) cycle
         gain = tableau%cell(4, i)*tableau%cell(i, 4)/tableau%cell(i, i)
         if (.not. gain > best) cycle
         best = gain
         candidate = i
      end do
      f_value(candidate) = 0
      if (best > 0) f_value(candidate) = capped(real(tableau%freedom - 1, sp)*best/(tableau%cell(4, 4) - best))
   end subroutine choose

   pure subroutine admit(tableau, k, f_value)
      type(tableau_t), intent(inout) :: tableau
      integer, intent(in) :: k
      real(sp), intent(inout) :: f_value(3)

      real(sp) :: pivot_row(8), pivot, factor, denominator
      integer :: i

      pivot_row = tableau%cell(:, k)
      pivot = pivot_row(k)
      do i = 1, 7
         factor = tableau%cell(k, i)
         tableau%cell(:, i) = tableau%cell(:, i) - factor*pivot_row/pivot
      end do
      tableau%cell(:, k) = pivot_row/pivot
      tableau%freedom = tableau%freedom - 1
      tableau%admitted(k) = .true.
      do i = 1, 3
         if (.not. tableau%admitted(i)) cycle
         denominator = tableau%cell(4, 4)*tableau%cell(i + 4, i + 4)
         tableau%partial_f(i) = largest_f
         if (abs(denominator) < tiny_sum) cycle
         tableau%partial_f(i) = capped(real(tableau%freedom, sp)*tableau%cell(4, i)**2/denominator)
         f_value(i) = tableau%partial_f(i)
      end do
   end subroutine admit

   pure subroutine remove(tableau, k)
      type(tableau_t), intent(inout) :: tableau
      integer, intent(in) :: k

      real(sp) :: before(8, 7), pivot
      integer :: i

      before = tableau%cell
      pivot = before(k + 4, k + 4)
      do i = 1, 7
         tableau%cell(:, i) = before(:, i) - before(k + 4, i)*before(:, k + 4)/pivot
         tableau%cell(k, i) = before(k, i) - before(k + 4, i)/pivot
      end do
      tableau%cell(:, k) = before(:, k)/pivot
      tableau%freedom = tableau%freedom + 1
      tableau%admitted(k) = .false.
   end subroutine remove

   pure subroutine solve(moments, tableau, coefficient_km, error_km)
      type(moments_t), intent(in) :: moments
      type(tableau_t), intent(in) :: tableau
      real(sp), intent(out) :: coefficient_km(3), error_km(3)

      integer :: i

      coefficient_km = 0
      error_km = 0
      do i = 1, 3
         if (.not. tableau%admitted(i)) cycle
         coefficient_km(i) = tableau%cell(4, i)*sqrt(moments%products(4, 4)/moments%products(i, i))
         error_km(i) = scatter_s(moments, tableau)*sqrt(abs(tableau%cell(i + 4, i + 4)/moments%products(i, i)))
      end do
   end subroutine solve

   !> The standard error of a residual; 77.7 is the classic mark for "no degree of freedom left".
   pure real(sp) function scatter_s(moments, tableau)
      type(moments_t), intent(in) :: moments
      type(tableau_t), intent(in) :: tableau

      scatter_s = 77.7
      if (tableau%freedom >= 1) scatter_s = moments%spread(4)*sqrt(abs(tableau%cell(4, 4)/real(tableau%freedom, sp)))
   end function scatter_s

   pure subroutine record(moments, tableau, variable, working)
      type(moments_t), intent(in) :: moments
      type(tableau_t), intent(in) :: tableau
      integer, intent(in) :: variable
      type(working_t), intent(inout) :: working

      type(entry_t) :: item

      item = entry_t(variable=variable, admitted=tableau%admitted, cell=tableau%cell(1:7, :), &
         scatter_s=scatter_s(moments, tableau), partial_f=tableau%partial_f)
      call solve(moments, tableau, item%coefficient_km, item%error_km)
      working%entries = [working%entries, item]
   end subroutine record

   pure real(sp) function capped(f)
      real(sp), intent(in) :: f

      capped = merge(largest_f, f, f >= 1000)
   end function capped

end module regression
