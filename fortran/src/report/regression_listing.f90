!> The working of a regression, for IPRN 3.
module regression_listing
   use arithmetic, only: sp
   use evaluation, only: trial_t
   use output_files, only: output_file_t
   use regression, only: moments_t, working_t, entry_t
   use text_lines, only: line_t, spelled
   implicit none(type, external)
   private
   public :: list_regression

contains

   subroutine list_regression(file, trial, moments, critical_f, held_depth, working)
      type(output_file_t), intent(inout) :: file
      type(trial_t), intent(in) :: trial
      type(moments_t), intent(in) :: moments
      real(sp), intent(in) :: critical_f
      logical, intent(in) :: held_depth
      type(working_t), intent(in) :: working

      type(line_t) :: line
      integer :: i

      call list_data(file, trial, moments)
      call list_matrix(file, 'CORRECTED SUMS OF SQUARES MATRIX', transpose(moments%products))
      call list_matrix(file, 'CORRELATION MATRIX R', moments%correlation)
      call file%skip(3)
      call file%put('********** STEPWISE MULTIPLE REGRESSION ANALYSIS **********')
      call file%skip(1)
      call put_count(file, ' NUMBER OF DATA....................', trial%readings%count)
      call put_count(file, ' NUMBER OF INDEPENDENT VARIABLES...', 3)
      call line%text(1, ' CRITICAL F-VALUE..................')
      call line%fixed(36, 43, 2, critical_f)
      call file%put_line(line)
      do i = 1, size(working%entries)
         associate (item => working%entries(i))
            if (item%variable > 0) then
               call list_change(file, moments, item)
            else
               call file%skip(2)
               call file%put(' ***** STEP NO. '//spelled(item%round)//' *****     KZ = '//merge('1', '0', held_depth)// &
                  '     KF = '//spelled(item%mode))
            end if
         end associate
      end do
   end subroutine list_regression

   subroutine list_data(file, trial, moments)
      type(output_file_t), intent(inout) :: file
      type(trial_t), intent(in) :: trial
      type(moments_t), intent(in) :: moments

      type(line_t) :: line
      integer :: k

      call file%skip(3)
      call file%put('***** DATA *****')
      call file%skip(1)
      call file%put('    K        W              X1              X2              X3              X4')
      call file%skip(1)
      do k = 1, trial%readings%count
         call line%whole(1, 5, k)
         call put_row(file, line, 6, 16, 8, [trial%weight(k), trial%slope_s_km(:, k), trial%residual_s(k)])
      end do
      call file%skip(1)
      call line%text(2, 'MEAN')
      call put_row(file, line, 22, 16, 8, moments%mean)
      call file%skip(1)
      call line%text(2, 'SIGMA')
      call put_row(file, line, 22, 16, 8, moments%spread)
   end subroutine list_data

   subroutine list_matrix(file, title, cell)
      type(output_file_t), intent(inout) :: file
      character(len=*), intent(in) :: title
      real(sp), intent(in) :: cell(:, :)

      call file%skip(3)
      call file%put(' ***** '//title//' *****')
      call file%skip(1)
      call list_rows(file, cell)
   end subroutine list_matrix

   subroutine list_rows(file, cell)
      type(output_file_t), intent(inout) :: file
      real(sp), intent(in) :: cell(:, :)  !! (column, row)

      type(line_t) :: line
      integer :: row

      do row = 1, size(cell, 2)
         call put_row(file, line, 1, 18, 8, cell(:, row))
      end do
   end subroutine list_rows

   subroutine list_change(file, moments, item)
      type(output_file_t), intent(inout) :: file
      type(moments_t), intent(in) :: moments
      type(entry_t), intent(in) :: item

      type(line_t) :: line
      real(sp) :: constant_s
      integer :: i

      constant_s = moments%mean(4)
      do i = 1, 3
         constant_s = constant_s - item%coefficient_km(i)*moments%mean(i)
      end do
      call list_rows(file, item%cell)
      call file%skip(1)
      call put_count(file, ' VARIABLE '//merge('ENTERING', 'LEAVING ', item%admitted(item%variable))// &
         '................', item%variable)
      call line%text(1, ' FRACTION OF VARIATION EXPLAINED..')
      call put_row(file, line, 35, 18, 8, [1 - item%cell(4, 4)])
      call line%text(1, ' STANDARD ERROR OF Y..............')
      call put_row(file, line, 35, 18, 8, [item%scatter_s])
      call line%text(1, ' CONSTANT IN REGRESSION EQUATION..')
      call put_row(file, line, 35, 18, 8, [constant_s])
      call file%skip(1)
      call file%put(' VARIABLE     COEFFICIENT      STANDARD ERROR     PARTIAL F-VALUE')
      do i = 1, 3
         if (.not. item%admitted(i)) cycle
         call line%whole(1, 5, i)
         call put_row(file, line, 6, 20, 6, [item%coefficient_km(i), item%error_km(i), item%partial_f(i)])
      end do
   end subroutine list_change

   subroutine put_count(file, label, value)
      type(output_file_t), intent(inout) :: file
      character(len=*), intent(in) :: label
      integer, intent(in) :: value

      type(line_t) :: line

      call line%text(1, label)
      call line%whole(len(label) + 1, len(label) + 5, value)
      call file%put_line(line)
   end subroutine put_count

   !> Completes a line with numbers in E format, and writes it.
   subroutine put_row(file, line, first, width, decimals, values)
      type(output_file_t), intent(inout) :: file
      type(line_t), intent(inout) :: line
      integer, intent(in) :: first, width, decimals
      real(sp), intent(in) :: values(:)

      integer :: i

      do i = 1, size(values)
         call line%scientific(first + (i - 1)*width, first + i*width - 1, decimals, values(i))
      end do
      call file%put_line(line)
   end subroutine put_row

end module regression_listing
